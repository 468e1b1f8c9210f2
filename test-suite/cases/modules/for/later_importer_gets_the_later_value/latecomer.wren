//@ module
import "./clock" for Hour
System.print(Hour)
