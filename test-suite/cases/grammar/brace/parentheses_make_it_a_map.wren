//@ rule: grammar.brace.statement-start
({System.print("key"): System.print("value")})
//> key
//> value
