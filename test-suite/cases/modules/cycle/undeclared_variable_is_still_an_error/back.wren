//@ module
import "./front" for Defined
System.print(Defined)
import "./front" for Undefined
