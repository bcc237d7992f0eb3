export { applyScenario } from './scenario'
