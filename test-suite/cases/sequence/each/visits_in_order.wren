//@ rule: sequence.each.visits
["ebb", null, "flow"].each {|item| System.print(item) }
//> ebb
//> null
//> flow
