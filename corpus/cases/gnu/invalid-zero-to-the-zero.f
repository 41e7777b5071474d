C     clause: 6.6
C     dialect: gnu
C     invalid: 6.6 zero-to-the-zero folded
C     gfortran gives one without a word, but the dialect does not
C     promise it.
      PRINT *, 0**0
      END
