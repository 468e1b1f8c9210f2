//@ rule: variables.module.single
import "./turnstile" for Click
Click.call()
System.gc()
System.print(Click.call()) //> 2
