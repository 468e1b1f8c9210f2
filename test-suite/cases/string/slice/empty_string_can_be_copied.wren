//@ rule: string.slice.empty-at-end
System.print(""[0..-1] == "") //> true
System.print(""[0...0] == "") //> true
