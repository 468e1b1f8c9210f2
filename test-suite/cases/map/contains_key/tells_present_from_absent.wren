//@ rule: map.contains-key.result
var map = {"key": "value"}
System.print(map.containsKey("key")) //> true
System.print(map.containsKey("value")) //> false
System.print({}.containsKey(null)) //> false
