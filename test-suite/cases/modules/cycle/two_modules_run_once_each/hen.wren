//@ module
System.print("hen starts")
import "./egg"
System.print("hen ends")
