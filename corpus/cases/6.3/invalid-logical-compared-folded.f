C     clause: 6.3
C     invalid: 6.3 logical-compared folded
C     Logical values are compared with .EQV., never with .EQ.
      PRINT *, .TRUE. .EQ. .FALSE.
      END
