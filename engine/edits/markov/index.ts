export * from './normalise'
export * from './states'
export * from './transitions'
