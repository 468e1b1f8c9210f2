//@ module
System.print("egg starts")
import "./hen"
System.print("egg ends")
