//@ module
import "./scissors"
System.print("paper")
