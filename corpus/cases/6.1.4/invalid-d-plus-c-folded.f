C     clause: 6.1.4
C     invalid: 6.1.4 double-with-complex folded
C     Table 2 has no type for this pair.
      PRINT *, 2.0D0+(1.0,2.0)
      END
