//@ rule: list.add.appends
var log = []
log.add("dawn")
log.add("noon")
log.add("dawn")
System.print(log) //> [dawn, noon, dawn]
