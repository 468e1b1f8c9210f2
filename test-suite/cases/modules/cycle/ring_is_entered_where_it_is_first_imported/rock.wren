//@ module
import "./paper"
System.print("rock")
