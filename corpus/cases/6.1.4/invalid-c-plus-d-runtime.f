C     clause: 6.1.4
C     invalid: 6.1.4 double-with-complex runtime
C     Table 2 has no type for this pair.
      COMPLEX C
      DOUBLE PRECISION D
      C = (1.0,2.0)
      D = 2.0D0
      PRINT *, C+D
      END
