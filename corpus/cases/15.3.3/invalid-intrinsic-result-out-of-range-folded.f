C     clause: 15.3.3
C     invalid: 15.3.3 intrinsic-result-out-of-range folded
C     No INTEGER is this large.
      PRINT *, INT(3.0E9)
      END
