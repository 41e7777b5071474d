C     clause: 6.3.3
C     invalid: 6.3.3 double-compared-with-complex runtime
C     The difference of these two has no type, so they cannot be
C     compared.
      COMPLEX C
      DOUBLE PRECISION D
      C = (2.0,0.0)
      D = 2.0D0
      PRINT *, C .EQ. D
      END
