//@ module
import "./main_module_is_not_run_again" for Host
System.print("invited by " + Host)
