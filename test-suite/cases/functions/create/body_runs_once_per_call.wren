//@ rule: functions.create.deferred
var chime = Fn.new { System.print("chime") }
System.print("created") //> created
chime.call() //> chime
chime.call() //> chime
