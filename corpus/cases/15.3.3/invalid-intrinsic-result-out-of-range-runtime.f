C     clause: 15.3.3
C     invalid: 15.3.3 intrinsic-result-out-of-range runtime
C     No INTEGER is this large.
      X = 3.0E9
      PRINT *, INT(X)
      END
