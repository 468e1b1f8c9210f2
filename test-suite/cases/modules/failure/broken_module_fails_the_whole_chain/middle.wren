//@ module
System.print("middle starts")
import "./duplicate"
var Ready = System.print("middle ends")
