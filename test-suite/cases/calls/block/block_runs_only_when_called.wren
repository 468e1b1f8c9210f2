//@ rule: calls.block.ordinary-function
var jobs = []
jobs.add { System.print("ran") }
System.print("stored") //> stored
jobs[0].call() //> ran
jobs[0].call() //> ran
