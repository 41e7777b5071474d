C     clause: 6.3.3
C     invalid: 6.3.3 double-compared-with-complex folded
C     The difference of these two has no type, so they cannot be
C     compared.
      PRINT *, (2.0,0.0) .EQ. 2.0D0
      END
