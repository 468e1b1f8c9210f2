//@ module
import "./back"
var Defined = 1
