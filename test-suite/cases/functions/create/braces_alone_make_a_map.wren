//@ rule: functions.create.only-as-argument
var thing = {}
System.print(thing.type) //> Map
