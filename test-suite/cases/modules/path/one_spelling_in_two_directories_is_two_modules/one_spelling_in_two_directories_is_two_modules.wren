//@ rule: modules.path.identity
// Modules are not remembered by the text of the import.
import "./config" //> top config
import "./plugin/start" //> plugin config
