don't stop
next
	^ count := count + Step
