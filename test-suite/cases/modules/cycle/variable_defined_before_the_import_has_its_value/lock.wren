//@ module
var Lock = "early lock"
import "./key" for Key
Lock = "late lock"
