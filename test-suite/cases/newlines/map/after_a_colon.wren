//@ rule: newlines.map.skipped
System.print({"starboard":

  "green"}["starboard"]) //> green
