C     clause: 6.4.2.2
C     invalid: 6.4.2.2 consecutive-not runtime
C     What follows .NOT. must be a primary.
      LOGICAL L
      L = .TRUE.
      PRINT *, .NOT..NOT.L
      END
