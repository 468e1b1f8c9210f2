//@ module
System.print("outer starts")
import "./inner"
System.print("outer ends")
