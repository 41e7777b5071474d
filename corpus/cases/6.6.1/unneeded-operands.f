C     clause: 6.6.1
C     The value is known without the function, so a compiler may call it
C     or not.
      LOGICAL M, F
      M = .FALSE.
      X = 2.0
C     expect: LOGICAL*4 .FALSE.
      PRINT *, M .AND. F()
C     expect: LOGICAL*4 .TRUE.
      PRINT *, X .GT. 1.0 .OR. F()
C     expect: INTEGER*4 0
      PRINT *, 0*IG()
      END
      LOGICAL FUNCTION F()
      F = .TRUE.
      END
      FUNCTION IG()
      IG = 7
      END
