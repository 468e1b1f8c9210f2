//@ rule: lexical.raw.form
System.print("""a "b" c""") //> a "b" c
System.print("""a "" c""") //> a "" c
System.print("""a"b"c""" + "!") //> a"b"c!
