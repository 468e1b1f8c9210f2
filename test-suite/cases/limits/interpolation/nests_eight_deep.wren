//@ rule: limits.interpolation.accepted
System.print("<%("<%("<%("<%("<%("<%("<%("<%(0)>")>")>")>")>")>")>")>") //> <<<<<<<<0>>>>>>>>
