export { launchFrel, until, withFrel, type Frel } from './frel'
