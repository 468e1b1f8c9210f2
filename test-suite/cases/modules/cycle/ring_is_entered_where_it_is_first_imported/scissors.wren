//@ module
import "./rock"
System.print("scissors")
