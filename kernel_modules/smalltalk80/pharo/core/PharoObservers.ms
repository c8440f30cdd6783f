"Two ways in which an object tells others what has happened: dependents and announcements."
{ module 'PharoObservers'
  { use 'Standard' }

  dependentsByObject (private) -> { expression IdentityDictionary new }

  { extend Object instance { behavior
    dependents -> [ dependentsByObject at: self ifAbsent: [ #() ] ]
    addDependent: -> [ :dependent |
      (self dependents identityIncludes: dependent)
        ifFalse: [ dependentsByObject at: self put: (self dependents copyWith: dependent) ].
      dependent ]
    removeDependent: -> [ :dependent |
      dependentsByObject at: self put: (self dependents reject: [ :each | each == dependent ]).
      self dependents isEmpty ifTrue: [ self breakDependents ].
      dependent ]
    breakDependents -> [ dependentsByObject removeKey: self ifAbsent: [ ]. self ]
    changed -> [ self changed: self ]
    changed: -> [ :aspect | self dependents do: [ :each | each update: aspect ]. self ]
    changed:with: -> [ :aspect :detail |
      self dependents do: [ :each | each update: aspect with: detail ]. self ]
    update: -> [ :aspect | self ]
    update:with: -> [ :aspect :detail | self update: aspect ]
  } }

  Model -> { class { refines Object } }

  "Holds one object."
  ValueHolder -> {
    class { refines Object }
    instance { behavior
      { contents held: (private) } -> variable
      contents: -> [ :object | self held: object; changed: #contents ]
      value -> [ self contents ]
      value: -> [ :object | self contents: object ]
    }
    class { behavior
      value: -> [ :object | self new value: object ]
    }
  }

  "Something that has happened. Its class says who is to hear of it."
  Announcement -> {
    class { refines Object }
    instance { behavior
      asAnnouncement -> [ self ]
    }
    class { behavior
      asAnnouncement -> [ self new ]
      handles: -> [ :announcement | announcement isKindOf: self ]
      , -> [ :others | ExceptionSet with: self with: others ]
      - -> [ :others | ExceptionSet with: self without: others ]
    }
  }

  "One subscriber's interest in some classes of Announcement."
  AnnouncementSubscription -> {
    class { refines Object }
    instance { behavior
      { announcementClass announcementClass: } -> variable
      { action action: } -> variable
      { subscriber subscriber: } -> variable
      deliver: -> [ :announcement |
        (self announcementClass handles: announcement) ifTrue: [ self action cull: announcement ] ]
    }
  }

  "Delivers announcements to its subscribers, in the order in which they subscribed."
  Announcer -> {
    class { refines Object }
    instance { behavior
      { registry (private) registry: (private) } -> variable
      subscriptions -> [ self registry ifNil: [ #() ] ]
      numberOfSubscriptions -> [ self subscriptions size ]
      hasSubscriber: -> [ :object |
        self subscriptions anySatisfy: [ :each | each subscriber == object ] ]
      weak -> [ self ]

      announce: -> [ :event | | announcement |
        announcement := event asAnnouncement.
        self subscriptions do: [ :each | each deliver: announcement ].
        announcement ]
      when:do: -> [ :classes :action | self when: classes do: action for: action ]
      when:send:to: -> [ :classes :selector :subscriber |
        self
          when: classes
          do: [ :event | subscriber perform: selector withEnoughArguments: { event. self } ]
          for: subscriber ]
      when:do:for: -> [ :classes :action :subscriber | | subscription |
        subscription := AnnouncementSubscription new.
        subscription announcementClass: classes; action: action; subscriber: subscriber.
        self registry: (self subscriptions copyWith: subscription).
        subscription ]
      unsubscribe: -> [ :subscriber |
        self registry: (self subscriptions reject: [ :each | each subscriber == subscriber ]).
        self ]
      removeSubscription: -> [ :subscription |
        self registry: (self subscriptions copyWithout: subscription).
        self ]
    }
  }
}
