//@ rule: lexical.raw.first-line
System.print("""  a  """) //>= "  a  "
System.print("""   """.count) //> 3
