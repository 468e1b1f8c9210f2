//@ module
import "../../west/hall" for Sign
System.print(Sign)
