//@ module
var Label = "outer"
import "./inner"
