//@ rule: modules.scope.home
import "./turnstile" for Click, Reveal
var Count = 500
var hidden = "mine"
System.print(Click.call()) //> 1
System.print(Reveal.call()) //> turnstile's
System.print([Count, hidden]) //> [500, mine]
