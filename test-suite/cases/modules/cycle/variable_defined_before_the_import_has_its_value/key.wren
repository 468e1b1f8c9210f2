//@ module
import "./lock" for Lock
var Key = "key for " + Lock
