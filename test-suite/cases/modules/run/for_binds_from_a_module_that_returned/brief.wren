//@ module
import "./other"
var Early = "brief"
if (true) return
var Late = "brief"
