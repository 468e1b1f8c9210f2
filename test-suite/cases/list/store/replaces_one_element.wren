//@ rule: list.store.replaces
var lamps = ["off", "off", "off"]
lamps[0] = "red"
lamps[2] = "green"
System.print(lamps) //> [red, off, green]
