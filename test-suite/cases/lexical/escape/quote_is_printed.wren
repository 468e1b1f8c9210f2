//@ rule: lexical.escape.delimiters
System.print("say \"aye\" twice") //> say "aye" twice
