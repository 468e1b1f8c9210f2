//@ rule: newlines.map.skipped
var lights = {

  "port": "red"}
System.print(lights["port"]) //> red
