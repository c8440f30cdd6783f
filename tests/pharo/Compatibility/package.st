Package { #name : #Compatibility }
