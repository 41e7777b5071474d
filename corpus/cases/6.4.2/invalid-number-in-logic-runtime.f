C     clause: 6.4.2
C     invalid: 6.4.2 number-in-logic runtime
C     A number is not a logical value.
      LOGICAL L
      I = 1
      L = .TRUE.
      PRINT *, I .AND. L
      END
