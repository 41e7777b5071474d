C     clause: 6.3
C     invalid: 6.3 logical-compared runtime
C     Logical values are compared with .EQV., never with .EQ.
      LOGICAL L1
      LOGICAL L2
      L1 = .TRUE.
      L2 = .FALSE.
      PRINT *, L1 .EQ. L2
      END
