// The engine's window gets its port, and nothing else.
import { forwardEnginePort } from './forwardEnginePort'

forwardEnginePort()
