//@ rule: newlines.map.skipped
var none = {

}
System.print(none.type) //> Map
